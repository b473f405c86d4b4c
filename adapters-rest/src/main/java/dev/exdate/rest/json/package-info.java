/**
 * The JSON of the API, which the command line prints too. The shapes that clients rely on by name have records here;
 * small domain records travel as they are, with value types as strings.
 */
package dev.exdate.rest.json;

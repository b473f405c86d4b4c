/** Forms: each field is named after its JSON path, so the API's own readers check it and their faults find it again. */
package dev.exdate.rest.console.form;

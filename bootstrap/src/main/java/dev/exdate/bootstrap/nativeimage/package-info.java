/** What the native-image builder is told. Nothing here runs in the service. */
package dev.exdate.bootstrap.nativeimage;

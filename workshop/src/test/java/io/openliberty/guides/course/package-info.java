/** Tests the workshop: the guide's text, {@code start/}, {@code finish/} and the catch-up. */
package io.openliberty.guides.course;

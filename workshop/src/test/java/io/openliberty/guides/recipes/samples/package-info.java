/** What the recipes advise. Each subpackage is a small application, and is safe to copy. */
package io.openliberty.guides.recipes.samples;

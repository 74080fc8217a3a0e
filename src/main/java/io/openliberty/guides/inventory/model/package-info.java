/** The inventory's values and their rules. Independent of the other packages. */
@NullMarked
package io.openliberty.guides.inventory.model;

import org.jspecify.annotations.NullMarked;

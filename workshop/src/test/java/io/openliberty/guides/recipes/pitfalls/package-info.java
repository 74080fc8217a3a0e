/** What the recipes warn against. Everything here is wrong on purpose: do not copy it. */
package io.openliberty.guides.recipes.pitfalls;

/** Holds the recipes in docs/recipes to the source that they quote and to what Liberty does. */
package io.openliberty.guides.recipes;

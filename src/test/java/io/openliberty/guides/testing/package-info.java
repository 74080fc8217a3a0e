/**
 * Helpers that know nothing of the inventory, so that other projects' tests can compile them too.
 */
package io.openliberty.guides.testing;

/** Tests {@code workshop/NewProject.java}, and the guide that builds a service in its project. */
package io.openliberty.guides.ownservice;

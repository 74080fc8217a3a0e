package io.openliberty.guides.recipes.samples;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

@ApplicationPath("api")
public class SamplesApplication extends Application {}

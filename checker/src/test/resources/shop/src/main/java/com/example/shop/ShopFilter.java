package com.example.shop;

import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

public class ShopFilter implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.setInfo(OASFactory.createInfo().title("Shop").version("1.0"));
  }
}

import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.BooksApi;
import org.openapitools.client.api.PaymentsApi;
import org.openapitools.client.model.Card;
import org.openapitools.client.model.Payment;

/** Calls the samples, at the URL that it is given, through the generated client. */
public class UseClient {
  public static void main(String[] args) throws ApiException {
    ApiClient client = new ApiClient();
    client.updateBaseUri(args[0]);
    System.out.println(new BooksApi(client).findBook("1").getTitle());
    for (Payment payment : new PaymentsApi(client).listPayments()) {
      if (payment.getActualInstance() instanceof Card card) {
        System.out.println(card.getLastDigits());
      }
    }
  }
}

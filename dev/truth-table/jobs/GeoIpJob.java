import com.maxmind.geoip2.WebServiceClient;
import java.net.InetAddress;
import java.net.URI;

public class GeoIpJob extends TaskJob {
  boolean call(String word) throws Exception {
    URI url = URI.create(LocalServer.answeringJson("{'country': {'iso_code': 'SE'}}"));
    WebServiceClient client =
        new WebServiceClient.Builder(1, "key")
            .host(url.getHost())
            .port(url.getPort())
            .disableHttps()
            .build();
    return client.country(InetAddress.getByName("192.0.2.1")).getCountry().getIsoCode().equals("SE");
  }
}

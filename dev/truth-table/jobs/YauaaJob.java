import nl.basjes.parse.useragent.UserAgentAnalyzer;

public class YauaaJob extends TaskJob {
  boolean call(String word) throws Exception {
    return UserAgentAnalyzer.newBuilder()
        .hideMatcherLoadStats()
        .withField("AgentName")
        .build()
        .parse("Mozilla/5.0 (X11; Linux x86_64; rv:120.0) Gecko/20100101 Firefox/120.0")
        .getValue("AgentName")
        .equals("Firefox");
  }
}

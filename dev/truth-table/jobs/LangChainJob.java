import dev.langchain4j.model.openai.OpenAiChatModel;

public class LangChainJob extends TaskJob {
  boolean call(String word) throws Exception {
    String url =
        LocalServer.answeringJson(
            "{'choices': [{'message': {'role': 'assistant', 'content': '" + word + "'}}]}");
    var model = OpenAiChatModel.builder().baseUrl(url).apiKey("key").modelName("model").build();
    return model.chat("Say a word").equals(word);
  }
}

import ca.uhn.fhir.context.FhirContext;
import org.hl7.fhir.r4.model.Patient;

public class FhirPrettyJob extends TaskJob {
  boolean call(String word) throws Exception {
    Patient patient = new Patient();
    patient.addName().setFamily(word);
    var parser = FhirContext.forR4().newJsonParser().setPrettyPrint(true);
    return parser.encodeResourceToString(patient).contains(word);
  }
}

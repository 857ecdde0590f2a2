import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.parser.IParser;
import org.hl7.fhir.r4.model.Patient;

public class FhirJob extends TaskJob {
  boolean call(String word) throws Exception {
    IParser parser = FhirContext.forR4().newJsonParser();
    Patient patient = new Patient();
    patient.addName().setFamily(word);
    String json = parser.encodeResourceToString(patient);
    return parser.parseResource(Patient.class, json).getNameFirstRep().getFamily().equals(word);
  }
}

// Prints the errors that each of the two validators finds in the given bundles.
const { readFileSync } = require("node:fs");
const { Fhir } = require("fhir");
const { indexStructureDefinitionBundle, validateResource } = require("@medplum/core");
const { readJson } = require("@medplum/definitions");

indexStructureDefinitionBundle(readJson("fhir/r4/profiles-types.json"));
indexStructureDefinitionBundle(readJson("fhir/r4/profiles-resources.json"));

const errors = { fhir: [], medplum: [] };
for (const path of process.argv.slice(2)) {
  const bundle = JSON.parse(readFileSync(path, "utf8"));
  const { messages } = new Fhir().validate(bundle, { errorOnUnexpected: true });
  errors.fhir.push(...messages.filter((message) => ["error", "fatal"].includes(message.severity)));
  for (const resource of [bundle, ...bundle.entry.map((entry) => entry.resource)]) {
    try {
      errors.medplum.push(...validateResource(resource).filter((issue) => issue.severity === "error"));
    } catch (error) {
      errors.medplum.push(error.message);
    }
  }
}
console.log(JSON.stringify(errors));

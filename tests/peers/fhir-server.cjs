// Medplum's FHIR router with transactions on, and a token endpoint, on loopback. It ends by itself.
//
// fhir-server.cjs PORT FOLDER
//
// FOLDER/resources.json holds what was stored, and is written before each answer, so the server can be killed and
// started again. FOLDER/options.json, if it is there, is read at each request.
const core = require("@medplum/core");
const { readJson } = require("@medplum/definitions");
const { FhirRouter, MemoryRepository } = require("@medplum/fhir-router");
const crypto = require("node:crypto");
const fs = require("node:fs");
const http = require("node:http");

/**
 * @typedef {import("@medplum/fhirtypes").Resource} Resource
 * @typedef {{status: number, body: unknown}} Answer
 * @typedef {object} Options
 * @property {string} [fixedToken]
 * @property {string} [clientId] With it, every request needs a token that was given out.
 * @property {string} [secret]
 * @property {string} [publicKey] PEM, under the key ID "key-1".
 * @property {number} [tokenSeconds]
 * @property {number} [tokenGeneration] Tokens of an earlier one are revoked.
 * @property {Record<string, "busy" | "page" | "die">} [transactions] What becomes of each, by its number since the start.
 */

const [port, folder] = process.argv.slice(2);
const storePath = `${folder}/resources.json`;
const optionsPath = `${folder}/options.json`;
const tokenUrl = `http://127.0.0.1:${port}/token`;

core.indexStructureDefinitionBundle(readJson("fhir/r4/profiles-types.json"));
core.indexStructureDefinitionBundle(readJson("fhir/r4/profiles-resources.json"));
core.indexSearchParameterBundle(readJson("fhir/r4/search-parameters.json"));

/** The repository in memory checks nothing, where Medplum's server validates each resource. */
class ValidatingRepository extends MemoryRepository {
  /**
   * @template {Resource} T
   * @param {T} resource
   */
  async createResource(resource) {
    core.validateResource(resource);
    return super.createResource(resource);
  }
}

const router = new FhirRouter();
const repository = new ValidatingRepository();
/** @type {Map<string, {expiresMs: number, generation: number | undefined}>} */
const tokens = new Map();
const usedAssertions = new Set();
let transactionCount = 0;

async function load() {
  repository.clear();
  for (const resource of fs.existsSync(storePath) ? JSON.parse(fs.readFileSync(storePath, "utf8")) : []) {
    await MemoryRepository.prototype.createResource.call(repository, resource);
  }
}

/** Refuses a reference that leads nowhere, as servers with referential integrity do. */
async function commit() {
  /** @type {Resource[]} */
  const all = [];
  for (const resourceType of /** @type {const} */ (["Patient", "DiagnosticReport", "Observation"])) {
    all.push(...(await repository.searchResources({ resourceType })));
  }
  const text = JSON.stringify(all);
  const addresses = new Set(all.map((resource) => `${resource.resourceType}/${resource.id}`));
  for (const [, address] of text.matchAll(/"reference":"([^"#]+)"/g)) {
    if (!addresses.has(address)) {
      throw new core.OperationOutcomeError(core.badRequest(`Nothing is at ${address}`));
    }
  }
  fs.writeFileSync(`${storePath}.new`, text);
  fs.renameSync(`${storePath}.new`, storePath);
}

/**
 * By the rules of SMART Backend Services.
 * @param {URLSearchParams} form
 * @param {Options} options
 */
function hasSoundAssertion(form, options) {
  const parts = (form.get("client_assertion") ?? "").split(".");
  if (!options.publicKey || parts.length !== 3) {
    return false;
  }
  const [header, claims] = parts.slice(0, 2).map((part) => JSON.parse(Buffer.from(part, "base64url").toString()));
  const key = crypto.createPublicKey(options.publicKey);
  const secondsLeft = claims.exp - Date.now() / 1000;
  const isNew = typeof claims.jti === "string" && !usedAssertions.has(claims.jti);
  usedAssertions.add(claims.jti);
  const signed = Buffer.from(`${parts[0]}.${parts[1]}`);
  return [
    form.get("client_assertion_type") === "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    header.alg === (key.asymmetricKeyType === "ec" ? "ES384" : "RS384"),
    header.typ === "JWT" && header.kid === "key-1",
    claims.iss === options.clientId && claims.sub === options.clientId && claims.aud === tokenUrl,
    secondsLeft > 0 && secondsLeft <= 300 && isNew,
    crypto.verify("sha384", signed, { key, dsaEncoding: "ieee-p1363" }, Buffer.from(parts[2], "base64url")),
  ].every(Boolean);
}

/**
 * @param {http.IncomingMessage} request
 * @param {string} body
 * @param {Options} options
 * @returns {Answer}
 */
function giveToken(request, body, options) {
  const form = new URLSearchParams(body);
  const login = Buffer.from((request.headers.authorization ?? "").replace("Basic ", ""), "base64").toString();
  const [clientId, secret] = login.split(":").map(decodeURIComponent);
  const hasSecret = options.secret !== undefined && clientId === options.clientId && secret === options.secret;
  if (form.get("grant_type") !== "client_credentials" || !(hasSecret || hasSoundAssertion(form, options))) {
    return { status: 401, body: { error: "invalid_client", error_description: `Unknown secret ${secret}` } };
  }
  const token = crypto.randomUUID();
  const seconds = options.tokenSeconds ?? 300;
  tokens.set(token, { expiresMs: Date.now() + 1000 * seconds, generation: options.tokenGeneration });
  console.log(`token for ${form.get("scope")}`);
  return { status: 200, body: { access_token: token, token_type: "bearer", expires_in: seconds } };
}

/**
 * @param {http.IncomingMessage} request
 * @param {Options} options
 */
function isAuthorized(request, options) {
  const token = (request.headers.authorization ?? "").replace("Bearer ", "");
  if (!options.clientId) {
    return token === (options.fixedToken ?? "");
  }
  const given = tokens.get(token);
  return given !== undefined && given.expiresMs > Date.now() && given.generation === options.tokenGeneration;
}

/**
 * @param {http.IncomingMessage} request
 * @param {string} body
 * @returns {Promise<Answer>}
 */
async function answer(request, body) {
  /** @type {Options} */
  const options = fs.existsSync(optionsPath) ? JSON.parse(fs.readFileSync(optionsPath, "utf8")) : {};
  if (request.url === "/token") {
    return giveToken(request, body, options);
  }
  if (!isAuthorized(request, options)) {
    return { status: 401, body: core.unauthorized };
  }
  const url = (request.url ?? "").replace(/^\/r4\/?/, "");
  transactionCount += url === "" ? 1 : 0;
  const fate = url === "" ? options.transactions?.[transactionCount] : undefined;
  if (fate === "die") {
    process.exit(0);
  }
  if (fate === "busy") {
    return { status: 503, body: {} };
  }
  if (fate === "page") {
    return { status: 200, body: { error: "Sign in" } };
  }
  const method = /** @type {import("@medplum/fhir-router").HttpMethod} */ (request.method);
  const call = { method, url, pathname: "", params: {}, query: {}, headers: request.headers };
  try {
    const content = body ? JSON.parse(body) : undefined;
    const [outcome, resource] = await router.handleRequest(
      { ...call, body: content, config: { transactions: true } },
      repository,
    );
    core.assertOk(outcome, resource);
    if (method !== "GET") {
      await commit();
    }
    return { status: core.getStatus(outcome), body: resource };
  } catch (error) {
    // The repository in memory cannot roll back.
    await load();
    const outcome = core.normalizeOperationOutcome(error);
    return { status: core.getStatus(outcome), body: outcome };
  }
}

let lastTurn = load();
http
  .createServer((request, response) => {
    /** @type {Buffer[]} */
    const chunks = [];
    request.on("data", (chunk) => chunks.push(chunk));
    request.on("end", () => {
      lastTurn = lastTurn.then(async () => {
        const { status, body } = await answer(request, Buffer.concat(chunks).toString());
        console.log(`${request.method} ${request.url?.split("?")[0]} ${status}`);
        response.writeHead(status, { "Content-Type": "application/fhir+json" }).end(JSON.stringify(body));
      });
    });
  })
  .listen(Number(port), "127.0.0.1", () => console.log("listening"));
setTimeout(() => process.exit(0), 3_600_000);

"use strict";

/** @typedef {{id: string, taken_at: string, sounds: string[]}} PhoneTest */

const trials = 3;
const inhaleS = 2.5;
const wholeS = 10;

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

const recordButton = /** @type {HTMLButtonElement} */ (element("record"));
const timeBar = /** @type {HTMLProgressElement} */ (element("time"));
// By account, so that another person who signs in here cannot send these blows as their own.
const storageKey = "phone-test-" + element("recorder").dataset.account;

/** @returns {PhoneTest} */
function newTest() {
    const now = new Date();
    const ahead = -now.getTimezoneOffset();
    const wallClock = new Date(now.getTime() + ahead * 60000).toISOString().slice(0, 19);
    const offset = (ahead < 0 ? "-" : "+") + new Date(Math.abs(ahead) * 60000).toISOString().slice(11, 16);
    return { id: String(now.getTime()), taken_at: wallClock + offset, sounds: [] };
}

/**
 * Storage may be full or forbidden. The blows are then kept only until the page is left.
 * @param {() => string | null | void} work
 * @returns {string}
 */
function tryStorage(work) {
    try {
        return work() || "";
    } catch {
        return "";
    }
}

const kept = tryStorage(() => sessionStorage.getItem(storageKey));
/** @type {PhoneTest} */
let test = kept ? JSON.parse(kept) : newTest();

/**
 * @param {string} cue
 * @returns {void}
 */
function show(cue) {
    for (const line of element("cues").querySelectorAll("p")) {
        line.hidden = line.dataset.cue !== cue;
    }
    const isBusy = ["inhale", "blow", "sending"].includes(cue);
    element("count").textContent = String(test.sounds.length);
    recordButton.disabled = isBusy;
    recordButton.hidden = test.sounds.length === trials;
    element("send").hidden = isBusy || test.sounds.length < trials;
    element("discard").hidden = isBusy || test.sounds.length === 0;
}

/**
 * @param {string} cue
 * @returns {void}
 */
function startAgain(cue) {
    test = newTest();
    tryStorage(() => sessionStorage.removeItem(storageKey));
    show(cue);
}

/**
 * A mono 16-bit WAV file, in base 64.
 * @param {Float32Array} samples
 * @param {number} rateHz
 * @returns {string}
 */
function wavOf(samples, rateHz) {
    const size = 2 * samples.length;
    const bytes = new Uint8Array(44 + size);
    const view = new DataView(bytes.buffer);
    bytes.set(new TextEncoder().encode("RIFF....WAVEfmt ....................data"));
    const monoPcm = 0x10001;
    const twoBytesOf16Bits = 0x100002;
    for (const [at, value] of [[4, 36 + size], [16, 16], [20, monoPcm], [24, rateHz], [28, 2 * rateHz],
                               [32, twoBytesOf16Bits], [40, size]]) {
        view.setUint32(at, value, true);
    }
    samples.forEach((value, i) => view.setInt16(44 + 2 * i, Math.round(32767 * Math.max(-1, Math.min(1, value))), true));
    let text = "";
    for (let i = 0; i < bytes.length; i += 8192) {
        text += String.fromCharCode(...bytes.subarray(i, i + 8192));
    }
    return btoa(text);
}

/**
 * Leaves out most of the breath in, whose sound is no part of the blow.
 * @returns {Promise<{samples: Float32Array, rateHz: number}>}
 */
async function listen() {
    let context = new AudioContext();
    if (context.sampleRate > 48000) {
        await context.close();
        context = new AudioContext({ sampleRate: 48000 }); // Or the upload would be over its limit.
    }
    /** @type {MediaStream | undefined} */
    let stream;
    try {
        stream = await navigator.mediaDevices.getUserMedia({
            audio: { autoGainControl: false, noiseSuppression: false, echoCancellation: false, channelCount: 1 },
        });
        await context.audioWorklet.addModule("/assets/capture.js");
        const capture = new AudioWorkletNode(context, "capture");
        context.createMediaStreamSource(stream).connect(capture).connect(context.destination);
        const rateHz = context.sampleRate;
        const samples = new Float32Array(Math.round(wholeS * rateHz));
        let count = 0;
        await new Promise((resolve, reject) => {
            // A locked screen or a call can stop the sound for good.
            setTimeout(() => reject(new Error("The microphone fell silent.")), 3000 * wholeS);
            capture.port.onmessage = (/** @type {MessageEvent<Float32Array>} */ event) => {
                const piece = event.data.subarray(0, samples.length - count);
                samples.set(piece, count);
                if (count < inhaleS * rateHz && count + piece.length >= inhaleS * rateHz) {
                    show("blow");
                }
                count += piece.length;
                timeBar.value = count / samples.length;
                if (count === samples.length) {
                    capture.port.onmessage = null;
                    resolve(undefined);
                }
            };
        });
        return { samples: samples.subarray(Math.round((inhaleS - 1) * rateHz)), rateHz };
    } finally {
        stream?.getTracks().forEach((track) => track.stop());
        timeBar.value = 0;
        await context.close();
    }
}

/**
 * A rough look, so that a blow can be repeated at once. The server's analysis decides.
 * @param {Float32Array} samples
 * @returns {"quiet" | "loud" | "next"}
 */
function cueFor(samples) {
    const powers = Array.from({ length: 80 }, () => 0);
    samples.forEach((value, i) => (powers[Math.floor((i * powers.length) / samples.length)] += value * value));
    powers.sort((a, b) => a - b);
    if (powers[powers.length - 2] <= 10 * powers[powers.length / 10]) {
        return "quiet";
    }
    return samples.filter((value) => Math.abs(value) > 0.99).length > samples.length / 1000 ? "loud" : "next";
}

/** @returns {Promise<void>} */
async function send() {
    show("sending");
    const stalled = new AbortController();
    setTimeout(() => stalled.abort(), 300000);
    try {
        const answer = await fetch("/api/v1/phone-tests", {
            method: "POST",
            signal: stalled.signal,
            headers: { "Content-Type": "application/json", "Pulmo-Csrf": element("recorder").dataset.csrf ?? "" },
            body: JSON.stringify(test),
        });
        if (answer.status === 201) {
            const stored = /** @type {{test_id: string}} */ (await answer.json());
            startAgain("sending");
            location.assign("/tests/" + stored.test_id);
        } else if (answer.status === 422) {
            startAgain("refused");
        } else {
            show([401, 403, 413].includes(answer.status) ? "expired" : "unsent");
        }
    } catch {
        // The server may also cut off a large body from somebody whom it no longer knows.
        const probe = await fetch("/phone-test", { redirect: "manual", signal: stalled.signal }).catch(() => undefined);
        show(probe?.type === "opaqueredirect" ? "expired" : "unsent");
    }
}

/** @returns {Promise<void>} */
async function record() {
    show("inhale");
    const heard = await listen().catch(() => undefined);
    const cue = heard ? cueFor(heard.samples) : "microphone";
    if (heard && cue !== "quiet") {
        test = test.sounds.length === 0 ? newTest() : test;
        test.sounds.push(wavOf(heard.samples, heard.rateHz));
        tryStorage(() => sessionStorage.setItem(storageKey, JSON.stringify(test)));
    }
    show(cue);
    if (test.sounds.length === trials) {
        await send();
    }
}

recordButton.addEventListener("click", record);
element("send").addEventListener("click", send);
element("discard").addEventListener("click", () => startAgain("ready"));
show(test.sounds.length === trials ? "unsent" : "ready");

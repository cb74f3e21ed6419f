"use strict";

/** Hands the microphone's samples to the page as they are, where MediaRecorder would compress them. */
class Capture extends AudioWorkletProcessor {
    /**
     * @param {Float32Array[][]} inputs
     * @returns {boolean}
     */
    process(inputs) {
        if (inputs[0].length > 0) {
            this.port.postMessage(inputs[0][0].slice());
        }
        return true;
    }
}

registerProcessor("capture", Capture);

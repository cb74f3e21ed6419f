"""Other people's readers, and receivers on loopback that end by themselves.

peer.py hl7 FILE | xlsx FILE | csv FILE          print what the library reads, as JSON
peer.py mllp PORT FOLDER MOOD... | fhir PORT FOLDER MOOD...   answer one message with each mood, and keep what came
"""
import asyncio
import csv
import http.server
import json
import os
import pathlib
import signal
import sys

import hl7
import hl7.mllp


def read_hl7(path):
    message = hl7.parse(pathlib.Path(path).read_bytes(), encoding="utf-8")
    segments = [
        [[[message.unescape(str(part)) for part in repeat] if isinstance(repeat, list) else [message.unescape(repeat)]
          for repeat in field][0] if number > 2 or str(segment[0]) != "MSH" else [str(field)]
         for number, field in enumerate(segment)]
        for segment in message
    ]
    return {"segments": segments}


def read_xlsx(path):
    import openpyxl
    from openpyxl.utils.escape import unescape

    rows = list(openpyxl.load_workbook(path).active.iter_rows())
    return {
        "rows": [[unescape(cell.value) if cell.data_type == "s" else cell.value for cell in row] for row in rows],
        "formulas": sum(cell.data_type == "f" for row in rows for cell in row),
    }


def read_csv(path):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return {"rows": list(csv.reader(file))}


def keep(folder, content):
    (pathlib.Path(folder) / f"{len(os.listdir(folder))}").write_bytes(content)


async def serve_mllp(port, folder, moods):
    async def answer(reader, writer):
        message = await reader.readmessage()
        keep(folder, str(message).encode())
        mood = moods.pop(0)
        if mood == "die":
            os._exit(0)
        if mood == "stranger":
            message.segment("MSH")[10] = "ANOTHER"
        if mood != "silent":
            writer.writemessage(message.create_ack("AA" if mood == "stranger" else mood))
            await writer.drain()
            writer.close()
        else:
            await asyncio.sleep(100)

    server = await hl7.mllp.start_hl7_server(answer, "127.0.0.1", int(port), encoding="utf-8", limit=1 << 24)
    print("listening", flush=True)
    await server.serve_forever()


def serve_fhir(port, folder, moods):
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_POST(self):
            keep(folder, self.rfile.read(int(self.headers["Content-Length"])))
            print(self.path, self.headers["Content-Type"], self.headers["Authorization"], flush=True)
            mood = moods.pop(0)
            if mood == "die":
                os._exit(0)
            outcome = {"resourceType": "OperationOutcome", "issue": [{"severity": "error", "diagnostics": "No such ward"}]}
            stored = {"resourceType": "Bundle", "type": "transaction-response", "entry": [{"response": {"status": "201 Created"}}]}
            body = b'{"error": "Sign in"}' if mood == "page" else json.dumps(stored if mood == "200" else outcome).encode()
            self.send_response(200 if mood == "page" else int(mood))
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

    server = http.server.HTTPServer(("127.0.0.1", int(port)), Handler)
    print("listening", flush=True)
    server.serve_forever()


signal.alarm(120)
job, *arguments = sys.argv[1:]
if job == "mllp":
    asyncio.run(serve_mllp(*arguments[:2], arguments[2:]))
elif job == "fhir":
    serve_fhir(*arguments[:2], arguments[2:])
else:
    json.dump({"hl7": read_hl7, "xlsx": read_xlsx, "csv": read_csv}[job](*arguments), sys.stdout)

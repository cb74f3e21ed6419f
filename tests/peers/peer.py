"""Other people's readers, and receivers on loopback that end by themselves.

peer.py hl7 FILE | xlsx FILE | csv FILE          print what the library reads, as JSON
peer.py mllp PORT FOLDER MOOD...                 answer one message with each mood, and keep what came
peer.py mllps PORT FOLDER CERTIFICATE KEY CLIENTS MOOD...   the same over TLS, for clients that the file CLIENTS vouches for
"""
import asyncio
import csv
import json
import os
import pathlib
import signal
import ssl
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


def tls_of(certificate, key, clients):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    context.load_verify_locations(clients)
    context.verify_mode = ssl.CERT_REQUIRED
    return context


async def serve_mllp(port, folder, moods, tls=None):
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

    server = await hl7.mllp.start_hl7_server(answer, "127.0.0.1", int(port), encoding="utf-8", limit=1 << 24, ssl=tls)
    print("listening", flush=True)
    await server.serve_forever()


signal.alarm(120)
job, *arguments = sys.argv[1:]
if job == "mllp":
    asyncio.run(serve_mllp(*arguments[:2], arguments[2:]))
elif job == "mllps":
    asyncio.run(serve_mllp(*arguments[:2], arguments[5:], tls_of(*arguments[2:5])))
else:
    json.dump({"hl7": read_hl7, "xlsx": read_xlsx, "csv": read_csv}[job](*arguments), sys.stdout)

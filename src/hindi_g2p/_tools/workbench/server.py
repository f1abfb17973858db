"""The workbench's routes, and the server that runs them on loopback."""

import functools
import logging
import sys
from collections.abc import Callable
from typing import Any

from flask import Flask, Response, jsonify, request
from waitress.server import create_server
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from hindi_g2p._engine.locate import load_model, model_names
from hindi_g2p._errors import G2PError, fault_of
from hindi_g2p._tools.exports.lexicons import FORMATS
from hindi_g2p._tools.files.layouts import LAYOUTS
from hindi_g2p._tools.workbench import file_answers, speech, text_answers, word_answers
from hindi_g2p._tools.workbench.query import Query, worded
from hindi_g2p._words.transcriber import notations_of

LARGEST_REQUEST = 16 * 2**20
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; media-src blob:; "
    "img-src 'self' data:; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
}
_Answer = dict[str, Any] | Response
_ANSWERS: dict[str, Callable[[Query], _Answer]] = {
    "text": text_answers.tokens,
    "reading": text_answers.reading,
    "word": word_answers.word,
    "spellings": word_answers.spellings,
    "lexicon": file_answers.lexicon,
    "speech": lambda query: Response(speech.speak(query), mimetype="audio/wav"),
}


def create_app() -> Flask:
    app = Flask(__name__)
    # Refusing other host names stops a web site from reaching us by rebinding its own.
    app.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, TRUSTED_HOSTS=["127.0.0.1", "localhost"])

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.get("/api/options")
    def options() -> dict[str, Any]:
        return {
            "models": [
                {"name": name, "summary": load_model(name).manifest["summary"]}
                for name in model_names()
            ],
            "notations": notations_of(load_model("default")),
            "formats": list(FORMATS),
            "layouts": LAYOUTS,
            "speech": speech.available(),
        }

    for name, answer in _ANSWERS.items():
        app.post(f"/api/{name}", endpoint=name)(functools.partial(_answer_query, answer))
    for name, read in (("file", file_answers.text), ("entries", file_answers.entries)):
        app.post(f"/api/{name}", endpoint=name)(functools.partial(_answer_upload, read))

    @app.errorhandler(G2PError)
    def bad_input(error: G2PError) -> tuple[Response, int]:
        fault = fault_of(error)
        return jsonify(error=worded(fault), options=fault.options), 400

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> tuple[Response, int]:
        cause = error.description
        if isinstance(error, RequestEntityTooLarge):
            cause = f"a request may have at most {LARGEST_REQUEST // 2**20} MB"
        return jsonify(error=cause), error.code or 500

    @app.after_request
    def guarded(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app


def _answer_query(answer: Callable[[Query], _Answer]) -> _Answer:
    try:
        fields = request.get_json()
    except RecursionError:
        raise G2PError("the request is nested too deeply") from None
    return answer(Query(fields))


def _answer_upload(read: Callable[[bytes, dict[str, str]], _Answer]) -> _Answer:
    return read(request.get_data(), request.args.to_dict())


def run(port: int) -> None:
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    try:
        server: Any = create_server(
            create_app(), host="127.0.0.1", port=port, max_request_body_size=16 * LARGEST_REQUEST
        )
    except OSError as error:
        raise G2PError(
            f"cannot listen on port {port}: {error.strerror}; try another --port"
        ) from None
    address = f"http://127.0.0.1:{server.effective_port}/"
    print(f"The workbench is at {address} (Ctrl-C stops it)", file=sys.stderr, flush=True)
    server.run()

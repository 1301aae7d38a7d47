package dev.eigsh.spec.plot

import groovy.json.JsonOutput
import groovy.json.JsonSlurper
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse

/** Headless Chromium, driven through the WebDriver protocol. */
class Browser implements AutoCloseable {

    private final Process driver = new ProcessBuilder('chromedriver', '--port=0').redirectErrorStream(true).start()
    private final HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1).build()
    private String address

    Browser() {
        String port = driver.inputReader().lines().iterator().findResult { it.find(/(?<=successfully on port )\d+/) }
        List flags = ['--headless', '--no-sandbox', '--disable-gpu', '--disable-dev-shm-usage', '--window-size=1280,860']
        address = "http://127.0.0.1:$port/session"
        address += '/' + send('', capabilities: [alwaysMatch: ['goog:chromeOptions': [args: flags]]]).sessionId
    }

    void open(File page) {
        send('/url', url: page.toURI().toString())
    }

    Object run(String script) {
        send('/execute/sync', script: script, args: [])
    }

    String text(String id) {
        run("return document.getElementById('$id').textContent")
    }

    /** Holds all the keys down together. */
    void press(String... keys) {
        act(type: 'key', id: 'keys',
            actions: ['keyDown', 'keyUp'].collectMany { type -> keys.collect { [type: type, value: it] } })
    }

    /** Moves to so many pixels from the middle of an element. */
    void point(String id, int x, int y, List then = []) {
        Map origin = send('/element', using: 'css selector', value: "#$id")
        act(type: 'pointer', id: 'mouse', actions: [[type: 'pointerMove', origin: origin, x: x, y: y]] + then)
    }

    void click(String id) {
        point(id, 0, 0, [[type: 'pointerDown', button: 0], [type: 'pointerUp', button: 0]])
    }

    void photograph(File png) {
        png.bytes = answer(request('/screenshot').GET()).decodeBase64()
    }

    @Override
    void close() {
        answer(request('').DELETE())
        driver.destroy()
    }

    private void act(Map source) {
        send('/actions', actions: [source])
    }

    private Object send(Map body, String path) {
        answer(request(path).POST(HttpRequest.BodyPublishers.ofString(JsonOutput.toJson(body))))
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.newBuilder(URI.create(address + path))
    }

    private Object answer(HttpRequest.Builder request) {
        HttpResponse<String> response = client.send(request.build(), HttpResponse.BodyHandlers.ofString())
        assert response.statusCode() == 200, response.body()
        new JsonSlurper().parseText(response.body()).value
    }
}

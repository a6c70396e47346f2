package databases;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import support.Answer;
import support.Server;

/** Runs a test's own code inside a request, and keeps the exception that it threw. */
@RestController
class ScriptController {

    interface Script {
        void run() throws Exception;
    }

    private volatile Script script;
    private volatile Exception thrown;

    @GetMapping("/*/script")
    void run() throws Exception {
        try {
            script.run();
        } catch (Exception e) {
            thrown = e;
            throw e;
        }
    }

    /** Sends a request that runs the script under the shield with this name. */
    static Answer send(Server server, String shield, Script script) {
        ScriptController controller = server.context().getBean(ScriptController.class);
        controller.script = script;
        controller.thrown = null;
        return server.json("/" + shield + "/script");
    }

    static Exception lastThrown(Server server) {
        return server.context().getBean(ScriptController.class).thrown;
    }
}

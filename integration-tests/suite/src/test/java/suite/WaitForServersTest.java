package suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.util.function.ThrowingConsumer;
import suite.app.Scripts;
import support.Answer;

class WaitForServersTest {
    private static final AtomicBoolean FINISHED = new AtomicBoolean();

    @Test
    void aRequestGoesOnAfterItsAnswer() {
        Latch answered = new Latch();
        Answer answer = Servers.shared().get(Scripts.inServlet("plain", (request, response) -> {
            response.setContentLength(4);
            response.getOutputStream().print("done");
            response.flushBuffer();
            answered.pass();
            ThrowingConsumer.<Long>of(Thread::sleep).accept(200L);
            FINISHED.set(true);
        }));
        assertThat(answer.body()).isEqualTo("done");
        assertThat(FINISHED).isFalse();
        answered.open();
    }

    @AfterAll
    static void butNotAfterItsTest() {
        assertThat(FINISHED).isTrue();
    }
}

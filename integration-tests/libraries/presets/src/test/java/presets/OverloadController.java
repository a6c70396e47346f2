package presets;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.WebAsyncTask;

/** Submits work to an executor that has no queue, and whose only thread is taken. */
@RestController
@RequestMapping("/*/overload")
class OverloadController implements DisposableBean {

    private final ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
    private final Semaphore end = new Semaphore(0);

    OverloadController() {
        executor.setMaxPoolSize(1);
        executor.setQueueCapacity(0);
        executor.setDaemon(true);
        executor.initialize();
        executor.execute(end::acquireUninterruptibly);
    }

    @GetMapping("/spring")
    void spring() {
        executor.execute(() -> {});
    }

    @GetMapping("/jdk")
    CompletableFuture<String> jdk() {
        return CompletableFuture.supplyAsync(() -> "done", executor.getThreadPoolExecutor());
    }

    @GetMapping("/mvc")
    WebAsyncTask<String> mvc() {
        return new WebAsyncTask<>(20_000L, executor, () -> "done");
    }

    @Override
    public void destroy() {
        end.release();
        executor.shutdown();
    }
}

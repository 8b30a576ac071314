package io.github.smarty4j.spring.autoconfigure;

import io.github.smarty4j.spring.SmartyPage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Shows the view that a returned {@link SmartyPage} names. Spring's own handlers, as of {@code @ResponseBody}, go first. */
final class PageReturnValues implements WebMvcConfigurer, HandlerMethodReturnValueHandler {
    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
        handlers.add(this);
    }

    @Override
    public boolean supportsReturnType(MethodParameter returnType) {
        return returnType.getParameterType().isAnnotationPresent(SmartyPage.class);
    }

    @Override
    public void handleReturnValue(
            @Nullable Object page, MethodParameter returnType, ModelAndViewContainer view, NativeWebRequest request) {
        if (page == null) {
            view.setRequestHandled(true);
            return;
        }
        view.addAttribute(page);
        String name =
                returnType.getParameterType().getAnnotation(SmartyPage.class).value();
        if (!name.isEmpty()) {
            view.setViewName(name);
        }
    }
}

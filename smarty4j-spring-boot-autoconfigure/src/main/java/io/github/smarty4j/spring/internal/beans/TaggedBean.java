package io.github.smarty4j.spring.internal.beans;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.PluginBean;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Objects;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.AbstractPrototypeBasedTargetSource;
import org.springframework.aop.target.SimpleBeanTargetSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;

/** One bean with plugin methods, which is created when a template first calls one. */
final class TaggedBean implements PluginBean {
    private final BeanFactory beans;
    private final String name;
    private final Class<?> type;
    private final SingletonSupplier<Object> instance = SingletonSupplier.of(this::create);

    TaggedBean(BeanFactory beans, String name, Class<?> type) {
        this.beans = beans;
        this.name = name;
        this.type = type;
    }

    @Override
    public Object get() {
        return instance.obtain();
    }

    /** A proxy is a subclass, so it passes on only the methods that a subclass can override. */
    @Override
    public boolean needsTarget(Method method) {
        int modifiers = method.getModifiers();
        boolean inherited = Modifier.isPublic(modifiers)
                || Modifier.isProtected(modifiers)
                || method.getDeclaringClass().getPackage().equals(type.getPackage());
        return Modifier.isPrivate(modifiers) || Modifier.isFinal(modifiers) || !inherited;
    }

    @Override
    public Object target() {
        Object bean = get();
        while (bean instanceof Advised proxy) {
            bean = targetOf(proxy.getTargetSource());
        }
        return bean;
    }

    private Object targetOf(TargetSource source) {
        if (source instanceof AbstractPrototypeBasedTargetSource) {
            throw new SmartyException("the proxy of bean '" + name + "' takes an instance for each call, so its plugin"
                    + " methods must be public and not final");
        }
        try {
            return Objects.requireNonNull(source.getTarget());
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new UndeclaredThrowableException(failure);
        }
    }

    /** The engine keeps one instance of the annotated class, so a bean that is not just that gets a proxy that is. */
    private Object create() {
        ProxyFactory proxy = new ProxyFactory();
        if (beans.isSingleton(name) || beans.isPrototype(name)) {
            Object bean = beans.getBean(name);
            if (type.isInstance(bean) || !(bean instanceof Advised interfaceProxy)) {
                return bean;
            }
            proxy.setTargetSource(interfaceProxy.getTargetSource());
            proxy.addAdvisors(interfaceProxy.getAdvisors());
        } else {
            SimpleBeanTargetSource inScope = new SimpleBeanTargetSource();
            inScope.setTargetBeanName(name);
            inScope.setTargetClass(type);
            inScope.setBeanFactory(beans);
            proxy.setTargetSource(inScope);
        }
        proxy.setProxyTargetClass(true);
        return proxy.getProxy(type.getClassLoader());
    }
}

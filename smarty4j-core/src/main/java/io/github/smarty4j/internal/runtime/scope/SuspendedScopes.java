package io.github.smarty4j.internal.runtime.scope;

import io.github.smarty4j.internal.runtime.scope.Variable.Shadow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All open scopes but the model's, set aside so that other templates can run as if these had not begun. */
public final class SuspendedScopes {
    private final Variables variables;
    private final VariableScope level;
    private final @Nullable VariableScope first;
    private final @Nullable VariableScope hiding;
    private final List<SetAside> bindings = new ArrayList<>();

    /** A variable's fields, with the shadow that stands for its value in the model's scope. */
    private record SetAside(
            Variable variable,
            Variable.Binding binding,
            @Nullable Shadow outer,
            Shadow inModel,
            @Nullable Variable nextFresh) {}

    public SuspendedScopes(Variables variables) {
        this.variables = variables;
        this.level = variables.level;
        this.hiding = variables.hiding;
        VariableScope model = level.at(0);
        this.first = model.inner;
        model.inner = null;
        variables.continueAt(model, null);
        for (Variable variable : variables.all()) {
            if (variable.depth > 0) {
                setAside(variable);
            }
        }
    }

    private void setAside(Variable variable) {
        if (variable.outer == null) {
            variable.outer = Shadow.ofNothing(variable);
        }
        Shadow inModel = variable.outer;
        while (inModel.depth > 0) {
            if (inModel.outer == null) {
                inModel.outer = Shadow.ofNothing(variable);
            }
            inModel = inModel.outer;
        }
        Variable.Binding binding = new Variable.Binding(variable.depth, variable.value, variable.loop);
        bindings.add(new SetAside(variable, binding, variable.outer, inModel, variable.nextFresh));
        variable.outer = inModel;
        variable.restore();
    }

    /** Opens them again, once no other scope is open. What was assigned to the model meanwhile stays. */
    public void resume() {
        for (SetAside aside : bindings) {
            Variable variable = aside.variable();
            aside.inModel().value = variable.value;
            variable.value = aside.binding().value();
            variable.depth = aside.binding().depth();
            variable.loop = aside.binding().loop();
            variable.outer = aside.outer();
            variable.nextFresh = aside.nextFresh();
        }
        level.at(0).inner = first;
        variables.continueAt(level, hiding);
    }
}

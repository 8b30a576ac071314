package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.internal.framework.Suggestions;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.springframework.expression.ParseException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.OpAnd;
import org.springframework.expression.spel.ast.OpOr;
import org.springframework.expression.spel.ast.OperatorNot;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.StringLiteral;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.security.access.expression.SecurityExpressionOperations;

/**
 * Decides an expression such as {@code hasRole('ADMIN') or isAnonymous()}. SpEL only parses it: evaluating it there
 * would give templates every class and bean.
 */
final class AccessRule {
    /** SpEL's parser recurses on parentheses. */
    private static final int MAX_LENGTH = 500;

    private static final SpelExpressionParser PARSER = new SpelExpressionParser();
    private static final Map<String, Predicate<SecurityExpressionOperations>> STATES = Map.of(
            "isAuthenticated", SecurityExpressionOperations::isAuthenticated,
            "isFullyAuthenticated", SecurityExpressionOperations::isFullyAuthenticated,
            "isRememberMe", SecurityExpressionOperations::isRememberMe,
            "isAnonymous", SecurityExpressionOperations::isAnonymous,
            "permitAll", SecurityExpressionOperations::permitAll,
            "denyAll", SecurityExpressionOperations::denyAll);
    private static final Map<String, BiPredicate<SecurityExpressionOperations, String[]>> GRANTS = Map.of(
            "hasRole", SecurityExpressionOperations::hasAnyRole,
            "hasAnyRole", SecurityExpressionOperations::hasAnyRole,
            "hasAuthority", SecurityExpressionOperations::hasAnyAuthority,
            "hasAnyAuthority", SecurityExpressionOperations::hasAnyAuthority);

    private AccessRule() {}

    static boolean allows(String expression, SecurityExpressionOperations user) {
        if (expression.isBlank() || expression.length() > MAX_LENGTH) {
            throw new SmartyException("an access rule has 1 to " + MAX_LENGTH + " characters");
        }
        try {
            return decide(PARSER.parseRaw(expression).getAST(), user);
        } catch (ParseException e) {
            throw new SmartyException("cannot read the access rule \"" + expression + "\": " + e.getSimpleMessage(), e);
        }
    }

    /** Both sides of an operator are decided, so that a mistake in either shows for every user. */
    private static boolean decide(SpelNode node, SecurityExpressionOperations user) {
        if (node instanceof OperatorNot) {
            return !decide(node.getChild(0), user);
        }
        if (node instanceof OpAnd || node instanceof OpOr) {
            boolean left = decide(node.getChild(0), user);
            boolean right = decide(node.getChild(1), user);
            return node instanceof OpAnd ? left && right : left || right;
        }
        String name = node instanceof MethodReference method
                ? method.getName()
                : node instanceof PropertyOrFieldReference word ? word.getName() : "";
        Predicate<SecurityExpressionOperations> state = STATES.get(name);
        if (state != null && node.getChildCount() == 0) {
            return state.test(user);
        }
        BiPredicate<SecurityExpressionOperations, String[]> grant = GRANTS.get(name);
        if (grant != null && node.getChildCount() > 0) {
            return grant.test(user, strings(node));
        }
        throw unsupported(node, name);
    }

    private static String[] strings(SpelNode call) {
        String[] strings = new String[call.getChildCount()];
        for (int i = 0; i < strings.length; i++) {
            if (!(call.getChild(i) instanceof StringLiteral literal)) {
                throw unsupported(call.getChild(i), "");
            }
            strings[i] = String.valueOf(literal.getLiteralValue().getValue());
        }
        return strings;
    }

    private static SmartyException unsupported(SpelNode node, String name) {
        Set<String> known = new TreeSet<>(STATES.keySet());
        known.addAll(GRANTS.keySet());
        return new SmartyException("an access rule cannot use " + node.toStringAST() + ": it has only and, or, not and "
                + String.join(", ", known) + ", with quoted names" + Suggestions.hint(name, known));
    }
}

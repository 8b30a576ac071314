package io.github.smarty4j.spring.internal.tags;

import io.github.smarty4j.SmartyException;
import io.github.smarty4j.plugin.Context;
import io.github.smarty4j.spring.ViewRequest;

/** Finds the request for the tags that cannot work without one. */
final class Views {
    private Views() {}

    static ViewRequest require(String tag, Context context) {
        ViewRequest view = context.attribute(ViewRequest.class);
        if (view == null) {
            throw new SmartyException("{" + tag + "} needs a web request, so it works only in a view");
        }
        return view;
    }
}

/** What all pages share: plugins, languages, themes and log-in. */
@NullMarked
package com.example.shop.site;

import org.jspecify.annotations.NullMarked;

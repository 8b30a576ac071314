package io.github.smarty4j.tooling.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A tag of the language itself, which has no Java signature to be described by.
 *
 * @param attributes the first is the one that may be written without its name
 */
record OwnTag(String name, String synopsis, List<String> attributes) {
    /** A synopsis, and after a bar the attributes. */
    private static final String TABLE = """
            {append var= value= index=} | var value index scope
            {assign var= value=} | var value scope nocache
            {attrs class="…" $attributes} |
            {block name=}…{/block} | name append prepend hide assign nocache
            {break} | levels
            {cache key= lifetime=}…{/cache} | key lifetime
            {call name= …} | name assign
            {capture name=}…{/capture} | name assign append
            {case value, …} |
            {component file= …}…{/component} | file assign
            {config_load file= section=} | file section scope
            {continue} | levels
            {default} |
            {else} |
            {elseif condition} |
            {eval var=} | var assign
            {extends file=} | file
            {for $i = 1 to 9 step 2}…{forelse}…{/for} |
            {foreach $list as $key => $item}…{foreachelse}…{/foreach} | from item key name
            {foreachelse} |
            {forelse} |
            {function name= …}…{/function} | name
            {if condition}…{elseif condition}…{else}…{/if} |
            {include file= …} | file assign scope noinherit nocache caching cache_lifetime cache_id compile_id
            {insert name= …} | name assign
            {ldelim} |
            {literal}…{/literal} |
            {local $name …} |
            {make_nocache $name} |
            {nocache}…{/nocache} |
            {params string $name, $other = "default", ...$attributes} |
            {plural} |
            {rdelim} |
            {section name= loop=}…{sectionelse}…{/section} | name loop start step max show
            {sectionelse} |
            {setfilter modifier}…{/setfilter} |
            {slot name as $value}…{/slot} | name
            {slots default, name?} |
            {strip}…{/strip} |
            {switch value}{case value}…{default}…{/switch} |
            {trans}…{plural}…{/trans} | count context domain
            {while condition}…{/while} |
            {yield name} |
            """;

    static final Map<String, OwnTag> ALL =
            TABLE.lines().map(OwnTag::of).collect(Collectors.toUnmodifiableMap(OwnTag::name, tag -> tag));

    private static OwnTag of(String row) {
        String[] columns = row.split(" \\|", 2);
        return new OwnTag(
                row.split("\\W", 3)[1],
                columns[0],
                columns[1].isEmpty() ? List.of() : List.of(columns[1].strip().split(" ")));
    }

    static @Nullable OwnTag named(String name) {
        return ALL.get(name);
    }
}

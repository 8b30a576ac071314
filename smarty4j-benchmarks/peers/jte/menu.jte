@param java.util.List<io.github.smarty4j.benchmarks.page.Models.Node> nodes
@param int level
    <ul class="level-${level}">
@for(var node : nodes)
      <li><a href="${node.url()}">${node.label()}</a>
@if(!node.children().isEmpty())
@template.menu(nodes = node.children(), level = level + 1)
@endif
      </li>
@endfor
    </ul>

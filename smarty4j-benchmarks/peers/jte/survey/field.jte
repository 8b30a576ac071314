@import io.github.smarty4j.benchmarks.engine.PeerText
@param io.github.smarty4j.benchmarks.page.Models.Survey m
@param io.github.smarty4j.benchmarks.page.Models.Field field
@param boolean odd
<div class="field ${odd ? "odd" : "even"}${field.error() != null ? " invalid" : ""}">
  <label for="id_${field.name()}">${PeerText.ucfirst(field.label())}@if(field.required()) <abbr title="required">*</abbr>@endif</label>
@if(field.kind().equals("select"))
  <select id="id_${field.name()}" name="${field.name()}">
@template.form.options(options = m.languages(), selected = field.value())
  </select>
@elseif(field.kind().equals("radio"))
@for(var answer : m.answers().entrySet())
<label><input type="radio" name="${field.name()}" value="${answer.getKey()}" checked="${answer.getKey().equals(field.value())}" />${answer.getValue()}</label><br>
@endfor
@elseif(field.kind().equals("checkbox"))
@for(var channel : m.channels().entrySet())
<label><input type="checkbox" name="${field.name()}[]" value="${channel.getKey()}" checked="${field.chosen().contains(channel.getKey())}" />${channel.getValue()}</label><br>
@endfor
@elseif(field.kind().equals("textarea"))
  <textarea id="id_${field.name()}" name="${field.name()}">${field.value()}</textarea>
  <small>${field.value().length()} of 500 characters</small>
@else
  <input type="${field.kind()}" id="id_${field.name()}" name="${field.name()}" value="${field.value()}">
@endif
@if(field.help() != null)
  <p class="help">$unsafe{PeerText.escapedLines(field.help())}</p>
@endif
@if(field.error() != null)
  <p class="error">${field.error()}</p>
@endif
</div>

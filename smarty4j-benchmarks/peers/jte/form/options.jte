@param java.util.Map<String, String> options
@param String selected
@for(var option : options.entrySet())
<option value="${option.getKey()}" selected="${option.getKey().equals(selected)}">${option.getValue()}</option>
@endfor

@param String name
@param String label
@param String type = "text"
@param String value
@param String error = ""
<label for="${name}">${label}</label><input type="${type}" id="${name}" name="${name}" value="${value}">@if(!error.isEmpty())<em class="error">${error}</em>@endif

get: {$smarty.get|json_encode nofilter}
post: {$smarty.post|json_encode nofilter}
request: {$smarty.request.q} {$smarty.request.both}
cookie: {$smarty.cookies.seen}
session: {$smarty.session.cart}
server: {$smarty.server.REQUEST_METHOD} {$smarty.server.SCRIPT_NAME} {$smarty.server.REQUEST_URI} {$smarty.server.HTTP_USER_AGENT}

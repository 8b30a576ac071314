Nobody comes here.

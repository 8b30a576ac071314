{basket size=3 assign='b'}{$b.items} for {$b.owner}
{ticket} {ticket} {stamp for=$user} {500|price:'USD'}
{times count=3}{$turn}{ticket}{/times}
{sidebar}
{Vat::RATE} {Vat::on(200)}

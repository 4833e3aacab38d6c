using CostRecovery.App.Web;
using CostRecovery.BackOffice.Rates;
using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Pages.Postings;

[AllowAnonymous]
internal sealed class GasPage(Office office) : OfficePage
{
    public ListView Prices { get; private set; } = null!;

    internal override void LoadView() =>
        Prices = ListOf("Gas proxy prices", PostedRates.GasPrices(office), defaultSort: "-date");
}

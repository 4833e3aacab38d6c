using CostRecovery.App.Web;
using CostRecovery.BackOffice.Outlook;

namespace CostRecovery.App.Pages;

[Allow(Who.Staff)]
public sealed class WhatIfPage : OfficePage
{
    public Comparison? Comparison { get; private set; }

    public void OnGet()
    {
        var defaults = new Dictionary<string, string>
        {
            ["trust"] = Book.Emissions.Code(),
            ["from"] = Office.WorkingDay.ToYearMonth().Iso(),
        };
        foreach (var name in WhatIf.Fields.Select(column => column.Name))
        {
            Texts[name] = Request.Text(name) ?? defaults.GetValueOrDefault(name, "0");
        }

        Comparison = WhatIf.Compare(Office, Texts);
    }
}

using CostRecovery.App.Web;

namespace CostRecovery.App.Pages;

/// <summary>For a page that only shows what one or two calls give, and takes no form.</summary>
public sealed class PlainPage : OfficePage;

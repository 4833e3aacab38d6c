namespace CostRecovery.BackOffice.Shared.Context;

internal static class ControlQueries
{
    /// <summary>With controls on, exceptions hold their steps. With them off, they only warn.</summary>
    public static bool ControlsAreOn(this BooksContext db) =>
        db.Table<ControlSwitch>().OrderByDescending(each => each.Id).Select(each => each.IsOn).FirstOrDefault();
}

using CostRecovery.Data.Storage;

namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>EF takes longer to compile a query than to run it, so books that never had controls get none.</summary>
internal static class ControlQueries
{
    /// <summary>With controls on, exceptions hold their steps. With them off, they only warn.</summary>
    public static bool ControlsAreOn(this BooksContext db) => db.ControlSwitches() is [.., { IsOn: true }];

    public static List<ControlSwitch> ControlSwitches(this BooksContext db) =>
        db.HasRows(typeof(ControlSwitch)) ? [.. db.Table<ControlSwitch>().OrderBy(each => each.Id)] : [];

    /// <summary>Every value that was ever stored, oldest first.</summary>
    public static List<StoredSetting> SettingHistory(this BooksContext db) =>
        db.HasRows(typeof(StoredSetting)) ? [.. db.Table<StoredSetting>().OrderBy(each => each.Id)] : [];

    /// <summary>Null while controls are off. The mail password is as it is stored, encrypted.</summary>
    public static ControlledSettings? StoredSettings(this BooksContext db)
    {
        var history = db.ControlsAreOn() ? db.SettingHistory() : [];
        return history.Count == 0 ? null : new(history.Select(each => KeyValuePair.Create(each.Key, each.Value)));
    }
}

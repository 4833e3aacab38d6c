namespace CostRecovery.BackOffice.Features.Controls;

/// <param name="IsKept">The books keep it. Otherwise the program's settings supply it.</param>
public sealed record LetterheadSetting(string Key, string Value, bool IsKept);

/// <summary>
/// The letterhead and the bank accounts. Without controls one person stores them here. Under controls they are changed
/// by <see cref="SettingsService.Propose"/>.
/// </summary>
public sealed class LetterheadService(Office office)
{
    public IReadOnlyList<LetterheadSetting> InForce() =>
        office.Books.Read(db =>
        {
            var kept = db.KeptLetterhead();
            var values = db.LetterheadValues(office);
            return LetterheadSettings
                .Keys.Select(key => new LetterheadSetting(key, values[key], kept.ContainsKey(key)))
                .ToList();
        });

    /// <summary>Gives a line for each value that it stored, and any warnings.</summary>
    public IReadOnlyList<string> Store(string user, IEnumerable<KeyValuePair<string, string>> values, string reason) =>
        office.Books.Write(user, change =>
        {
            var db = change.Db;
            if (db.ControlsAreOn())
            {
                throw new ConflictException("Controls are on, so two people change the letterhead and bank accounts.");
            }

            var changes = ChangesTo(db, office, values);
            if (changes.Count == 0)
            {
                throw new RefusedException("The books have those values already, so there is nothing to store.");
            }

            var warnings = SettingChanges.StoreAlone(change, office, changes, reason);
            return changes.Select(Describe).Concat(warnings).ToList();
        });

    /// <summary>Books that turned controls on under an earlier release have no letterhead of their own.</summary>
    internal static IEnumerable<string> Warnings(BooksContext db)
    {
        if (db.ControlsAreOn() && !db.KeptLetterhead().ContainsKey(SettingKeys.OperatorName))
        {
            yield return "The letterhead is not in the books yet, so one person's settings still supply it. "
                + "Propose it as it stands, so that the books keep it.";
        }
    }

    internal static List<string> Ignored(IReadOnlyDictionary<string, string> given, Dictionary<string, string> kept) =>
        [
            .. from setting in kept
            where given.GetValueOrDefault(setting.Key, setting.Value) != setting.Value
            select $"The setting {setting.Key} is ignored: the books have "
                + $"{SettingChanges.OnOneLine(setting.Key, setting.Value)}. "
                + "Change it with 'costrecovery letterhead set'.",
        ];

    private static Dictionary<string, string> Read(IEnumerable<KeyValuePair<string, string>> values)
    {
        var typed = values.ToList();
        var keys = typed.Select(each => each.Key.Trim());
        if (keys.Except(LetterheadSettings.Keys, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } other)
        {
            throw new BadSettingException(other, "is not one that 'costrecovery letterhead' lists");
        }

        return TypedSettings.Read(typed, new ControlledSettings([]));
    }

    /// <summary>A part that the settings supplied is stored whole, and its old values are those they gave.</summary>
    internal static List<SettingChange> ChangesTo(
        BooksContext db,
        Office office,
        IEnumerable<KeyValuePair<string, string>> values
    )
    {
        var kept = db.KeptLetterhead();
        var inForce = db.LetterheadValues(office);
        var whole = LetterheadSettings.InWholeParts(Read(values), inForce);
        return LetterheadSettings
            .Keys.Where(key => whole.TryGetValue(key, out var value) && value != kept.GetValueOrDefault(key, ""))
            .Select(key => new SettingChange(key, inForce[key], whole[key]))
            .ToList();
    }

    private static string Describe(SettingChange change) =>
        change.Old == change.New
            ? $"{change.Key} is stored as {SettingChanges.OnOneLine(change.Key, change.New)}"
            : SettingChanges.Describe(change);
}

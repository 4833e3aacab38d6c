namespace CostRecovery.Core.Tariffs;

/// <summary>The four filings. A trade date is settled under the one in force on it.</summary>
public enum Edition
{
    Base,
    May2001,
    June2001,
    October2002,
}

public static class Editions
{
    public static LocalDate Start(this Edition edition) =>
        edition switch
        {
            Edition.Base => LocalDate.MinIsoValue,
            Edition.May2001 => new LocalDate(2001, 5, 29),
            Edition.June2001 => new LocalDate(2001, 6, 21),
            _ => new LocalDate(2002, 10, 30),
        };

    public static Edition On(LocalDate date) => Enum.GetValues<Edition>().Last(edition => edition.Start() <= date);

    /// <summary>Only these two price emergencies by proxy.</summary>
    public static bool IsOf2001(this Edition edition) => edition is Edition.May2001 or Edition.June2001;

    public static bool TouchesThe2001Editions(this YearMonth month) =>
        On(month.FirstDay()).IsOf2001() || On(month.LastDay()).IsOf2001();

    public static string InWords(this Edition edition) =>
        edition == Edition.Base ? "the base edition" : $"the edition of {edition.Start().Iso()}";
}

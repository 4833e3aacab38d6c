namespace CostRecovery.BackOffice.Banking.Formats;

/// <summary>
/// A returned ACH entry (a code that begins with R), or a notification of change (C), which moves no money.
/// </summary>
/// <param name="Trace">That of the entry as it was first sent.</param>
public sealed record AchReturn(int Line, string Code, string Trace, Money Amount)
{
    public bool IsNotice => Code.StartsWith('C');

    public string Reason =>
        Code
        + Code switch
        {
            "R02" => ", account closed",
            "R03" => ", no such account",
            "R04" => ", invalid account number",
            "R16" => ", account frozen",
            "R20" => ", not a transaction account",
            "R23" => ", refused by the receiver",
            "R24" => ", duplicate entry",
            _ => "",
        };
}

namespace CostRecovery.App.Web;

/// <summary>The layout's icons, each the outline of an SVG path in a square of 24.</summary>
internal static class Icons
{
    public const string Home = "M3 11l9-8 9 8M5 10v11h5v-6h4v6h5V10";
    public const string People = "M12 3a4 4 0 100 8 4 4 0 000-8M4 21c0-9 16-9 16 0";
    public const string Tick = "M12 2.5a9.5 9.5 0 100 19 9.5 9.5 0 000-19M8 12l3 3 5-6";
    public const string Invoice = "M5 3h10l4 4v14H5zM9 11h6M9 16h6";
    public const string Claim = "M3 13l3-9h12l3 9v7H3zM3 13h5l1 3h6l1-3h5";
    public const string Dispute = "M3 4h18v13H10l-5 4v-4H3z";
    public const string Bank = "M3 9l9-6 9 6zM6 12v6M12 12v6M18 12v6M3 21h18";
    public const string Company = "M4 21V3h11v18M15 10h5v11M2 21h20M8 8h3M8 12h3M8 16h3";
    public const string Market = "M2 18l7-8 4 4 8-9M16 5h5v5";
    public const string Upload = "M12 15V3M7 8l5-5 5 5M4 15v6h16v-6";
    public const string Settings = "M3 7h18M3 17h18M8 4v6M16 14v6";
    public const string Shield = "M12 2l8 3v7c0 5-4 8-8 10-4-2-8-5-8-10V5z";
    public const string Report = "M5 21v-9M12 21V3M19 21V8";
    public const string Calendar = "M4 5h16v16H4zM4 10h16M8 3v4M16 3v4";
    public const string Search = "M10 3a7 7 0 100 14 7 7 0 000-14M15 15l6 6";
}

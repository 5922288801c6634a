namespace Swarm.Problems.Engineering;

/// <summary>The publications that several problems cite.</summary>
internal static class Sources
{
    public const string Cec2006 =
        "Liang, Runarsson, Mezura-Montes, Clerc, Suganthan, Coello Coello and Deb, Problem Definitions and "
        + "Evaluation Criteria "
        + "for the CEC 2006 Special Session on Constrained Real-Parameter Optimization, 2006";

    public const string Cec2011 =
        "Das and Suganthan, Problem Definitions and Evaluation Criteria for CEC 2011 Competition on Testing "
        + "Evolutionary "
        + "Algorithms on Real World Optimization Problems, 2010";

    public const string Cec2020 =
        "Kumar, Wu, Ali, Mallipeddi, Suganthan and Das, A Test-suite of Non-Convex Constrained Optimization Problems "
        + "from the Real-World and Some Baseline Results, 2020";
}

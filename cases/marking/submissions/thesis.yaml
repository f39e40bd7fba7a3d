# The figures that the thesis prints for its ring beam. It draws no conclusion on the steel stress.
student: thesis
answers:
  span:
    μ: 0,114
    As_elu: 3.93 cm²
    Amin: 0,95 cm²
    bars: 3HA14
    τu: 0,513 MPa
    shear.stress: Condition vérifiée
    σst: 82.35 MPa
    σbc: 2.82 MPa
    service.steel_stress:
    deflection_waived: oui
  support:
    μ: 0,04
    As_elu: 1.34 cm²
    bars: 2HA12 + 1HA10
    σst: 122.39 MPa
